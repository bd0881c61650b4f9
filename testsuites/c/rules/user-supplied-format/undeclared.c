void label(char *text) { sprintf(text, getenv("LABEL"), 1); } // $ c/user-supplied-format
