import java.util.*;
import library.Bag;

class Containers extends Base {
    void arrays(int i) {
        String[] texts = { "", source() };
        sink(texts[0]);
        sink(texts[1]); // $ test/flow
        sink(texts[i]); // $ test/flow
        sink(texts); // $ test/flow
        for (String text : texts) sink(text); // $ test/flow
        texts[1] = "";
        sink(texts[1]);
    }

    void keys(Bag bag, String key) {
        bag.put("a", source());
        sink(bag.get("a")); // $ test/flow
        sink(bag.get("b"));
        sink(bag.get(key)); // $ test/flow
        sink(bag.any()); // $ test/flow
        bag.each(value -> sink(value)); // $ test/flow
        bag.put("a", "");
        sink(bag.get("a"));
    }

    void elements(Bag bag, Bag boxes) {
        bag.add("").add(source());
        sink(bag.map(text -> text).any()); // $ test/flow
        sink(bag.map(text -> "").any());
        boxes.add(new Box(source()));
        Box box = (Box) boxes.any();
        sink(box.value); // $ test/flow
        sink(box.other);
    }

    void positions(boolean flag) {
        List<String> list = new ArrayList<>();
        list.add("first");
        list.add(source());
        list.add("last");
        list.remove(0);
        sink(list.get(0)); // $ test/flow
        sink(list.get(1));
        if (flag) list.add(source());
        sink(list.get(2)); // $ test/flow
    }
}
