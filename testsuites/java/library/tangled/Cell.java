// Any field can hold any other, so paths four fields deep would number in the millions.
class Cell {
    Object f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15,
        f16, f17, f18, f19, f20, f21, f22, f23, f24, f25, f26, f27, f28, f29, f30, f31,
        f32, f33, f34, f35, f36, f37, f38, f39, f40, f41, f42, f43, f44, f45, f46, f47;

    static Cell wrap(Object v) {
        Cell c = new Cell();
        c.f0 = v; c.f1 = v; c.f2 = v; c.f3 = v; c.f4 = v; c.f5 = v; c.f6 = v; c.f7 = v;
        c.f8 = v; c.f9 = v; c.f10 = v; c.f11 = v; c.f12 = v; c.f13 = v; c.f14 = v; c.f15 = v;
        c.f16 = v; c.f17 = v; c.f18 = v; c.f19 = v; c.f20 = v; c.f21 = v; c.f22 = v; c.f23 = v;
        c.f24 = v; c.f25 = v; c.f26 = v; c.f27 = v; c.f28 = v; c.f29 = v; c.f30 = v; c.f31 = v;
        c.f32 = v; c.f33 = v; c.f34 = v; c.f35 = v; c.f36 = v; c.f37 = v; c.f38 = v; c.f39 = v;
        c.f40 = v; c.f41 = v; c.f42 = v; c.f43 = v; c.f44 = v; c.f45 = v; c.f46 = v; c.f47 = v;
        return c;
    }

    static Object open(Cell c, int n) {
        return new Object[] {
            c.f0, c.f1, c.f2, c.f3, c.f4, c.f5, c.f6, c.f7, c.f8, c.f9, c.f10, c.f11,
            c.f12, c.f13, c.f14, c.f15, c.f16, c.f17, c.f18, c.f19, c.f20, c.f21, c.f22, c.f23,
            c.f24, c.f25, c.f26, c.f27, c.f28, c.f29, c.f30, c.f31, c.f32, c.f33, c.f34, c.f35,
            c.f36, c.f37, c.f38, c.f39, c.f40, c.f41, c.f42, c.f43, c.f44, c.f45, c.f46, c.f47,
        }[n];
    }

    void run(javax.servlet.ServletRequest request, int n) throws Exception {
        Object value = request.getParameter("name");
        for (int i = 0; i < n; i++) value = i % 2 == 0 ? wrap(value) : open((Cell) value, n);
        new java.io.FileReader((String) value); // $ java/path-traversal
        Cell direct = new Cell();
        direct.f0 = request.getParameter("name");
        new java.io.FileReader((String) direct.f0); // $ java/path-traversal
    }
}
