#include "formats/text/message.h"

#include "formats/text/escape.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>

static const char *program;

/* The progress line comes from another thread. */
static pthread_mutex_t screen = PTHREAD_MUTEX_INITIALIZER;
static bool progress_allowed, progress_shown;

static void clear_progress(void)
{
    if (progress_shown)
        fputs("\r\033[K", stderr);
    progress_shown = false;
}

void name_program(const char *name)
{
    program = name;
}

static void print_line(const char *kind, const char *format, va_list arguments)
{
    if (!program)
        return;
    char line[2048];
    vsnprintf(line, sizeof line, format, arguments);
    for (char *c = line; *c; c++)
        if (is_control(*c))
            *c = '?';
    pthread_mutex_lock(&screen);
    clear_progress();
    fprintf(stderr, "%s: %s%s\n", program, kind, line);
    pthread_mutex_unlock(&screen);
}

void message(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line("", format, arguments);
    va_end(arguments);
}

void warning(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line("warning: ", format, arguments);
    va_end(arguments);
}

shown_text shown(text any)
{
    shown_text result = {{0}};
    size_t length = 0;
    for (; any.length > 0; any = text_after(any, 1)) {
        const bool within_character = (any.at[0] & 0xc0) == 0x80;
        if (length >= (within_character ? 70 : 60)) {
            memcpy(result.string + length, "...", sizeof "...");
            break;
        }
        length += escape_first(any, result.string + length);
    }
    return result;
}

void allow_progress(bool allowed)
{
    pthread_mutex_lock(&screen);
    progress_allowed = allowed;
    if (!allowed)
        clear_progress();
    pthread_mutex_unlock(&screen);
}

void show_progress(const char *words)
{
    pthread_mutex_lock(&screen);
    if (progress_allowed)
        fprintf(stderr, "\r%s: %s\033[K", program, words);
    progress_shown = progress_allowed;
    pthread_mutex_unlock(&screen);
}
