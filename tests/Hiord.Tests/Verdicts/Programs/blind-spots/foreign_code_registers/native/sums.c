install_t install(void)
{ PL_register_foreign("checksum", 2, pl_checksum, 0);
  PL_register_foreign("is_valid", 1, pl_is_valid, 0);
}
