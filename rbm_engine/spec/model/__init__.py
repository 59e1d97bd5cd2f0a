"""A loaded spec: profiles merged, tables read, and every time a number on the equipment's operating meter."""
