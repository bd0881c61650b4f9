import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

class Test {
    void test(String name, BigDecimal total, LocalDate day, List<String> words, StringBuilder text) {
        name.trim(); // $ java/ignored-result
        total.add(BigDecimal.ONE); // $ java/ignored-result
        day.plusDays(1); // $ java/ignored-result
        Math.max(1, 2); // $ java/ignored-result
        words.stream().map(String::trim); // $ java/ignored-result
        name = name.trim();
        text.append(name);
        words.add(name);
        words.forEach(String::trim);
        total.intValueExact();
        try {
            name.substring(5);
        } catch (IndexOutOfBoundsException tooShort) {
            return;
        }
    }
}
