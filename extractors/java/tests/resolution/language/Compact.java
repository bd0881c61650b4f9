List<String> words = new ArrayList<>();

void main() {
    IO.println(words/*=Compact.words*/.getFirst())/*=IO.println(Object)*/;
}
