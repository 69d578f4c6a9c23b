#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pedra::judge::server {

// 192 random bits, in hexadecimal.
std::string new_token();

std::uint64_t random_number();

// BLAKE2b-256, in hexadecimal. A token is too long to guess, so the hash need not be slow.
std::string digest_of_token(std::string_view token);

// In a time that says nothing of where they differ.
bool same_secret(std::string_view first, std::string_view second);

}  // namespace pedra::judge::server
