Curves are for the most probable <i>N</i> and <i>b</i>. Dots are measured widths, triangles 2<i>σ</i> limits, and open
circles the model's own widths where the fit was to pixels. Each leads to its line.
