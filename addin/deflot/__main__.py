from deflot.cli import main

raise SystemExit(main())
