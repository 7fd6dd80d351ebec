"""Keeps the Qt Linguist files in i18n/ in step with the source."""
