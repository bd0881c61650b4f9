import java.util.Arrays;

class Test {
    void test(String[] words, char[] letters, byte[] bytes, String text) {
        text = "words: " + words; // $ java/array-to-string
        text += letters; // $ java/array-to-string
        text = bytes.toString(); // $ java/array-to-string
        System.out.println(words); // $ java/array-to-string
        System.out.println(letters);
        text = "words: " + Arrays.toString(words) + words[0] + words.length;
    }
}
