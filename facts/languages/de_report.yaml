# The report, its title block and the short numbers of combinations. The translations are model-labelled.
format: 1
language: {code: de}
phrases:
  "CO {number}": "LK {number}"
  "January February March April May June July August September October November December": "Januar Februar März April Mai Juni Juli August September Oktober November Dezember"
  "an entry of the title block holds up to {letters} characters in {lines} lines. Shorten it.": "ein Eintrag im Schriftfeld fasst bis zu {letters} Zeichen in {lines} Zeilen. Kürzen Sie ihn."
  "the logo is no part of the project file. Give it to the report with '--logo'.": "das Logo gehört nicht in die Projektdatei. Übergeben Sie es dem Bericht mit '--logo'."
  "the title block has no entry {key}. Use one of: {known}. Its title is the project's 'name'.": "das Schriftfeld hat keinen Eintrag {key}. Möglich sind: {known}. Sein Titel ist der Eintrag 'name' des Projekts."
  "{text} is no day of the calendar. Write the date as 31.03.2026 or 2026-03-31.": "{text} ist kein Kalendertag. Schreiben Sie das Datum als 31.03.2026 oder 2026-03-31."
  "'{key}' belongs to the title block. Indent it under 'title_block:'.": "'{key}' gehört zum Schriftfeld. Rücken Sie es unter 'title_block:' ein."
  "a logo or template may have up to {limit} MB. Make its pictures smaller.": "diese Datei darf als Logo oder Vorlage bis zu {limit} MB groß sein. Verkleinern Sie die Bilder."
  "a logo": "ein Logo"
  "a Word template": "eine Word-Vorlage"
  "the logo is neither a PNG nor a JPEG picture. Save it as one of these.": "das Logo ist weder ein PNG- noch ein JPEG-Bild. Speichern Sie es in einem dieser Formate."
  "the logo has more than {limit} million pixels. Make it smaller.": "das Logo hat mehr als {limit} Millionen Bildpunkte. Verkleinern Sie es."
  "the logo is damaged. Save the picture again.": "das Logo ist beschädigt. Speichern Sie das Bild erneut."
  "the template holds macros. Save it in Word as .dotx or .docx.": "die Vorlage enthält Makros. Speichern Sie sie in Word als .dotx oder .docx."
  "this is not a readable Word template. Save it in Word as .dotx or .docx, without a password.": "das ist keine lesbare Word-Vorlage. Speichern Sie sie in Word ohne Kennwort als .dotx oder .docx."
  "the template unpacks to more than {limit} MB or {parts} parts. Keep only the letterhead.": "die Vorlage hat entpackt mehr als {limit} MB oder {parts} Teile. Behalten Sie nur den Briefkopf."
  "the template loads or embeds another file ({source}). In Word, break that link, or insert it as a plain picture.": "die Vorlage lädt eine andere Datei oder bettet sie ein ({source}). Heben Sie die Verknüpfung in Word auf, oder fügen Sie ein einfaches Bild ein."
  "a template is for Word only. Write a .docx file, or leave the template out.": "eine Vorlage gilt nur für Word. Schreiben Sie eine .docx-Datei, oder lassen Sie die Vorlage weg."
