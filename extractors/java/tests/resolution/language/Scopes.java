import java.util.*;

class Scopes {
    int x;
    String name;

    static class Entry { void own() {} }

    static class Cache extends WeakHashMap<String, String> {
        void hiddenByPrivate(Entry entry) { entry.own()/*=Entry.own()*/; }
    }

    interface Greets { default void greet() {} }

    class Inner implements Greets {
        public void greet() {
            Greets.super.greet()/*=Greets.greet()*/;
            Runnable later = Greets.super::greet/*=Greets.greet()*/;
            Scopes.this.x/*=Scopes.x*/++;
            shadow(1)/*=Scopes.shadow(int)*/;
        }
    }

    void shadow(int y) {
        x/*=Scopes.x*/++;
        { int x = 0; x/*=local*/++; }
        x/*=Scopes.x*/++;
        class Local { int y; int get() { return y/*=Local.y*/; } }
        new Local() { int twice() { return get()/*=Local.get()*/; } }.twice()/*:int*/;
        new Scopes().new Inner()/*=Inner.Inner()*/;
        java.util.Map.Entry.comparingByKey()/*=Entry.comparingByKey()*/;
        try { Thread.sleep(1); } catch (IllegalStateException | ArithmeticException e) {
            e/*:RuntimeException*/.getCause();
        } catch (InterruptedException e) {}
    }

    void patterns(Object o) {
        if (o instanceof Integer name && name/*:Integer*/ > 0) name/*=local*/.intValue();
        name/*=Scopes.name*/.length();
        if (!(o instanceof Long name)) { name/*=Scopes.name*/.length(); return; }
        name/*:Long*/.intValue();
    }
}
