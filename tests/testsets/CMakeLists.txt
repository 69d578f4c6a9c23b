pedra_suite(pedra_testsets)
