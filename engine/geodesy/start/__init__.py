"""Starting coordinates. In the plane a point is the complex number north + i east, so its argument is an azimuth."""
