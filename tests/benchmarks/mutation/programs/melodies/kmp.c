/* Knuth-Morris-Pratt on the steps between the notes. */
void found(int position);
static int steps_of(const char *line, int *steps) {
  static const int from_a[] = {9, 11, 0, 2, 4, 5, 7};
  int notes = 0, last = 0;
  for (; *line != 0; line++) {
    if (*line < 'A' || *line > 'G') continue;
    int pitch = from_a[*line - 'A'] + (line[1] == '#') - (line[1] == 'b');
    if (notes > 0) steps[notes - 1] = (pitch - last + 24) % 12;
    last = pitch;
    notes++;
  }
  return notes - 1;
}
void search(const char *tune, int m, const char *song, int n, int errors) {
  static int p[10000], t[100000], border[10001];
  m = steps_of(tune, p);
  n = steps_of(song, t);
  int k = 0, i = 0;
  for (int j = 1; j < m; j++) {
    while (k > 0 && p[j] != p[k]) k = border[k];
    if (p[j] == p[k]) k++;
    border[j + 1] = k;
  }
  for (k = 0; i < n && k < m; i++) {
    while (k > 0 && t[i] != p[k]) k = border[k];
    if (t[i] == p[k]) k++;
  }
  if (k == m) found(i - m + 1);
}
