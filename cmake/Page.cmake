# The lesson page.
