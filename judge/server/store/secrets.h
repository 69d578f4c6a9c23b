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

// Argon2id, with a random salt. Each takes 64 MiB, so a process makes one at a time.
std::string hash_password(std::string_view password);

// An empty hash matches nothing, and takes as long.
bool matches_hash(std::string_view password, const std::string& hash);

// In a time that says nothing of where they differ.
bool same_secret(std::string_view first, std::string_view second);

}  // namespace pedra::judge::server
