import static java.lang.Math.max;

import java.util.*;
import java.util.concurrent.*;

class Overloads {
    void f(long x) {}
    void f(Integer x) {}
    void f(Object x) {}
    void f(String first, Object... rest) {}

    void primitives(byte b, char c, Integer boxed, List<Integer> list, StringBuilder text, boolean flag) {
        f(1)/*=Overloads.f(long)*/;
        f(boxed)/*=Overloads.f(Integer)*/;
        f(1.0)/*=Overloads.f(Object)*/;
        f("")/*=Overloads.f(Object)*/;
        f("", 1, 2)/*=Overloads.f(String,Object[])*/;
        max(b, 2L)/*=Math.max(long,long)*/;
        list.remove(c)/*=List.remove(int)*/;
        list.remove(boxed)/*=List.remove(Object)*/;
        text.append(flag ? c : 0)/*=StringBuilder.append(char)*/;
        text.append(c + 1)/*=StringBuilder.append(int)*/;
        text.append((c) - b)/*=StringBuilder.append(int)*/;
        text.append((boxed) + "")/*=StringBuilder.append(String)*/;
        text.append(b < c && c > b)/*=StringBuilder.append(boolean)*/;
        f("", b < c, c > (b))/*=Overloads.f(String,Object[])*/;
    }

    void lambdas(ExecutorService pool, Iterable<?> items, StringBuilder text) {
        pool.submit(() -> f(1))/*=ExecutorService.submit(Runnable)*/;
        pool.submit(() -> text.length())/*:Future<Integer>*/;
        pool.submit(() -> { throw new Error(); })/*=ExecutorService.submit(Callable)*/;
        pool.submit(System::gc)/*=ExecutorService.submit(Runnable)*/;
        items.forEach(text::append/*=StringBuilder.append(Object)*/);
    }
}
