/* Standard error: one line to a message, whatever the user's text holds. */
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdbool.h>

/* Comes before any message. From here on the warnings of the formats are printed too. */
void name_program(const char *name);

/* Both print `program: ` and a line. */
void message(const char *format, ...) __attribute__((format(printf, 1, 2)));
void warning(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A line that the next overwrites, and any message clears. It is shown only while it is allowed, and any
 * thread may call these. */
void allow_progress(bool allowed);
void show_progress(const char *words);

#endif
