"""A case for each source paper, and a page that sets its printed figures beside ours."""
