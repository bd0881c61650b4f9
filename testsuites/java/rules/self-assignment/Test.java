class Test {
    int size;
    int[] items;
    Test next;

    void set(int size, int sise, int i) {
        size = size; // $ java/self-assignment
        this.size = this.size; // $ java/self-assignment
        this.items = items; // $ java/self-assignment
        items[i] = items[i]; // $ java/self-assignment
        next.size = next.size; // $ java/self-assignment
        this.size = size;
        next.size = this.size;
        items[i] = items[i + 1];
        items[i++] = items[i++];
        size += size;
    }
}
