"""The result of each command. The reference of the commands says what each field means."""
