import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Generics<T extends Number & Comparable<T>> {
    void bounds(T t, List<? extends CharSequence> texts, List raw, int[] numbers) {
        t.intValue()/*=Number.intValue()*/;
        t.compareTo(t)/*=Comparable.compareTo(Object)*/;
        texts.get(0)/*:CharSequence*/.length();
        raw.get(0)/*:Object*/.hashCode();
        numbers.clone()/*:int[]*/;
        texts.getClass()/*:Class<? extends List>*/;
    }

    void inference(List<String> words, Map<String, List<Integer>> map) {
        words.stream().map(String::length).collect(Collectors.toList())/*:List<Integer>*/;
        words.stream().collect(Collectors.groupingBy(w -> w.charAt(0)))/*:Map<Character,List<String>>*/;
        words.stream().collect(Collectors.toCollection(TreeSet::new))/*:TreeSet<String>*/;
        words.stream().flatMap(w -> map.get(w).stream()).findFirst()/*:Optional<Integer>*/;
        words.sort(Comparator.comparing(w -> w.trim()/*=String.trim()*/));
        Comparator.comparing(String::trim).reversed()/*:Comparator<String>*/;
        words.stream().toArray(String[]::new)/*:String[]*/;
        List<Object> objects = Arrays.asList("")/*:List<Object>*/;
        Set<Long> empty = new HashSet<>()/*:HashSet<Long>*/;
        var copy = new ArrayList<>(words)/*:ArrayList<String>*/;
        Collections.<Long>emptyList()/*:List<Long>*/;
        for (var entry : map.entrySet()) entry.getValue()/*:List<Integer>*/;
        Supplier<Function<String, Integer>> curried = () -> s -> s/*:String*/.length();
    }
}
