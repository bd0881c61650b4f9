void sink(const char *);
char *shared;
void show(const char *text) { sink(text); } // $ test/flow
void show_shared(void) { sink(shared); } // $ test/flow
