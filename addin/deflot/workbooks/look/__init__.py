"""The look that the templates and the reports share."""
