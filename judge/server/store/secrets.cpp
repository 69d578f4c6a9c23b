#include "secrets.h"

#include <sodium/core.h>
#include <sodium/crypto_generichash.h>
#include <sodium/crypto_pwhash.h>
#include <sodium/randombytes.h>
#include <sodium/utils.h>

#include <array>
#include <mutex>
#include <stdexcept>

namespace pedra::judge::server {
namespace {

std::mutex hashing;

void start_sodium() {
  static const bool started = ::sodium_init() >= 0;
  if (!started) throw std::runtime_error("cannot start libsodium");
}

template <std::size_t size>
std::string in_hexadecimal(const std::array<unsigned char, size>& bytes) {
  std::array<char, 2 * size + 1> digits{};
  return ::sodium_bin2hex(digits.data(), digits.size(), bytes.data(), size);
}

template <class Bits>
Bits at_random() {
  start_sodium();
  Bits bits{};
  ::randombytes_buf(&bits, sizeof bits);
  return bits;
}

}  // namespace

std::string new_token() { return in_hexadecimal(at_random<std::array<unsigned char, 24>>()); }

std::uint64_t random_number() { return at_random<std::uint64_t>(); }

std::string digest_of_token(std::string_view token) {
  start_sodium();
  std::array<unsigned char, 32> digest{};
  ::crypto_generichash(digest.data(), digest.size(),
                       reinterpret_cast<const unsigned char*>(token.data()), token.size(), nullptr,
                       0);
  return in_hexadecimal(digest);
}

std::string hash_password(std::string_view password) {
  start_sodium();
  std::array<char, crypto_pwhash_STRBYTES> hash{};
  const std::lock_guard lock(hashing);
  if (::crypto_pwhash_str(hash.data(), password.data(), password.size(),
                          crypto_pwhash_OPSLIMIT_INTERACTIVE,
                          crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0)
    throw std::runtime_error("there is no memory to hash a password");
  return hash.data();
}

bool matches_hash(std::string_view password, const std::string& hash) {
  if (hash.empty()) {
    hash_password(password);
    return false;
  }
  start_sodium();
  const std::lock_guard lock(hashing);
  return ::crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

bool same_secret(std::string_view first, std::string_view second) {
  return first.size() == second.size() &&
         ::sodium_memcmp(first.data(), second.data(), first.size()) == 0;
}

}  // namespace pedra::judge::server
