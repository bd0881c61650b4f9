class A {
  String name;

  void run() {}
}
