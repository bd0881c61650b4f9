#include <stdio.h>
#include <unistd.h>

int PQexec(void *connection, const char *sql);
char *PQescapeLiteral(void *connection, const char *text, size_t length);

void find(void *db) {
  char name[32], sql[96];
  fgets(name, sizeof name, stdin);
  sprintf(sql, "select * from users where name = '%s'", name);
  PQexec(db, sql); // $ c/sql-injection
  sprintf(sql, "select * from users where name = %s", PQescapeLiteral(db, name, 32));
  PQexec(db, sql);
}
