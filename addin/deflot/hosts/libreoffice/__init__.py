"""The LibreOffice Calc extension: its component, its worker, its file and its installer."""
