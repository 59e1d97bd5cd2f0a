"""One module for each page. A page gathers what its template shows, and holds no rule of its own."""
