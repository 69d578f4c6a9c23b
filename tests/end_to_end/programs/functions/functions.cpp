class Solution {
 public:
  int search(string& text, const char* pattern);
  bool has(string_view text, size_t n, string pattern) { return n > 0 && text.find(pattern) != text.npos; }
  vector<long> firsts(string text, const vector<string>& patterns) {
    for (auto& pattern : patterns) found.push_back(search(text, pattern.c_str()));
    return found;
  }
  static string prefix(const string& text, int k) { return text.substr(0, k); }

 private:
  vector<long> found;
};

int Solution::search(string& text, const char* pattern) {
  cout << "looking for " << pattern << endl;
  return text.find(pattern);
}
