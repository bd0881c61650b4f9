package app;

class Config {
    int value;
}
