"""`deflot solve`: company data in, a report out."""
