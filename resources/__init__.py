"""What the window loads: font, icons, translations and kanji facts."""
