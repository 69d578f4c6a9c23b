# The tests on PostgreSQL run as one, so that they share a server.
set(undiscovered *postgres*)
pedra_suite(pedra_server pedra_test_support)
target_sources(server_tests PRIVATE ../judge/fake_sandbox.cpp)
# The pages' code is the same on SQLite, so the sanitizers need not see it twice.
set(on_postgres ${undiscovered}$<$<BOOL:${PEDRA_SANITIZE}>:-*Routes*:*SigningIn*>)
add_test(NAME Server.StoreAndRoutesOnPostgres
  COMMAND ${contained} /usr/bin/python3 -B ${PROJECT_SOURCE_DIR}/tests/online/postgres.py
    $<TARGET_FILE:server_tests> --gtest_filter=${on_postgres})
# It is the longest, so it starts first.
set_tests_properties(Server.StoreAndRoutesOnPostgres PROPERTIES LABELS unit.postgres TIMEOUT 600
  COST 1000)
