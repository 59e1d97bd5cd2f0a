"""xlsx, xls and ods files to grids of cells."""
