# The report, its title block and the short numbers of combinations. The translations are model-labelled.
format: 1
language: {code: da}
phrases:
  "CO {number}": "LK {number}"
  "January February March April May June July August September October November December": "januar februar marts april maj juni juli august september oktober november december"
  "an entry of the title block holds up to {letters} characters in {lines} lines. Shorten it.": "et felt i titelfeltet rummer op til {letters} tegn på {lines} linjer. Forkort det."
  "the logo is no part of the project file. Give it to the report with '--logo'.": "logoet hører ikke til i projektfilen. Giv det til rapporten med '--logo'."
  "the title block has no entry {key}. Use one of: {known}. Its title is the project's 'name'.": "titelfeltet har intet felt {key}. Brug et af disse: {known}. Titlen er projektets 'name'."
  "{text} is no day of the calendar. Write the date as 31.03.2026 or 2026-03-31.": "{text} er ikke en dag i kalenderen. Skriv datoen som 31.03.2026 eller 2026-03-31."
  "'{key}' belongs to the title block. Indent it under 'title_block:'.": "'{key}' hører til titelfeltet. Ryk det ind under 'title_block:'."
  "a logo or template may have up to {limit} MB. Make its pictures smaller.": "denne fil må som logo eller skabelon fylde op til {limit} MB. Gør billederne mindre."
  "a logo": "et logo"
  "a Word template": "en Word-skabelon"
  "the logo is neither a PNG nor a JPEG picture. Save it as one of these.": "logoet er hverken et PNG- eller et JPEG-billede. Gem det i et af disse formater."
  "the logo has more than {limit} million pixels. Make it smaller.": "logoet har mere end {limit} millioner billedpunkter. Gør det mindre."
  "the logo is damaged. Save the picture again.": "logoet er beskadiget. Gem billedet igen."
  "the template holds macros. Save it in Word as .dotx or .docx.": "skabelonen indeholder makroer. Gem den i Word som .dotx eller .docx."
  "this is not a readable Word template. Save it in Word as .dotx or .docx, without a password.": "dette er ikke en læsbar Word-skabelon. Gem den i Word som .dotx eller .docx uden adgangskode."
  "the template unpacks to more than {limit} MB or {parts} parts. Keep only the letterhead.": "skabelonen fylder udpakket mere end {limit} MB eller {parts} dele. Behold kun brevhovedet."
  "the template loads or embeds another file ({source}). In Word, break that link, or insert it as a plain picture.": "skabelonen henter eller integrerer en anden fil ({source}). Afbryd kæden i Word, eller indsæt et almindeligt billede."
  "a template is for Word only. Write a .docx file, or leave the template out.": "en skabelon gælder kun for Word. Skriv en .docx-fil, eller udelad skabelonen."
