package app;

class Config {
    String value;
}
