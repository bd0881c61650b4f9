package app;

class Main {
    Object value = new Config().value/*:String*/;
}
