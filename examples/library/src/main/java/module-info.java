module example {
    requires mini.language;
}
