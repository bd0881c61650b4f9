class Test {
    void test(String role, String name, org.example.Request request, boolean b) {
        b = role == "admin"; // $ java/string-identity
        b = "" != role.trim(); // $ java/string-identity
        b = request.header("role") == "admin"; // $ java/string-identity
        b = role == null;
        b = role.intern() == "admin";
        String interned = name.intern();
        b = interned == "admin";
        b = java.util.Locale.getDefault().getLanguage() == "tr";
        String mode = "read";
        if (b) mode = "write";
        b = mode == "read";
    }

    boolean results(java.io.File a, java.io.File b, Class<?> c, Class<?> d) {
        if (c.getPackageName() == d.getPackageName()) return true;
        return a.getName() == b.getName(); // $ java/string-identity
    }
}
