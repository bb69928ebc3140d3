#include "cmd/common/message.h"

#include "formats/text/input.h"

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
    print_warning = message;
}

static void print_line(const char *kind, const char *format, va_list arguments)
{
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
