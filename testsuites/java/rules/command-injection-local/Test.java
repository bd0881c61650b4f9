import java.util.Scanner;

class Test {
    public static void main(String[] arguments) throws Exception {
        Runtime.getRuntime().exec("ls " + arguments[0]); // $ java/command-injection-local
        Runtime.getRuntime().exec("ls " + new Scanner(System.in).next()); // $ java/command-injection-local
        Runtime.getRuntime().exec("sleep " + new Scanner(System.in).nextInt());
    }
}
