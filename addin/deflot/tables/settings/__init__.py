"""What the user asked for: flags, a settings sheet and answers, merged once."""
