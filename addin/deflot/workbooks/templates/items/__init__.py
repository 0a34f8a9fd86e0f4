"""The items template: a row a product. A module a sheet."""
