package imports;

import static imports.Second.*;

import imports.First.*;

interface Base { enum Kind { INHERITED } }

class First implements Base {}

class Second { enum Kind { DECLARED } }

class Imports {
    // An on-demand import that is not static leaves inherited types out.
    Object kind = Kind.DECLARED/*=Kind.DECLARED*/;
}
