import sample.Box;

class UsesSample {
    Object[] constants = { Box.NAME, Box.BIG, Box.ON, Box.LETTER, Integer.MAX_VALUE };

    void use(Box<String> box, Box<?> any) throws Exception {
        box.map(text -> text.length())/*:List<Integer>*/;
        any.value.length()/*=CharSequence.length()*/;
        box.compareTo(box)/*=Box.compareTo(Box)*/;
        box.new Lid(1)/*=Lid.Lid(int)*/;
        Box.count("a", "b")/*=Box.count(String[])*/;
    }
}
