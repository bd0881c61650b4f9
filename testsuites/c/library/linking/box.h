struct box;
extern int total;
int open_box(struct box *);
