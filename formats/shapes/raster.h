/* A Netpbm picture that is being read. For the files of this folder. */
#ifndef SHAPES_RASTER_H
#define SHAPES_RASTER_H

#include "formats/text/input.h"

typedef struct {
    input *in;
    bool raw, coloured, bitmap;
    uint32_t width, height, white;
} raster;

/* Each sample is from 0 to the picture's `white`. */
typedef struct {
    uint16_t rgb[3];
} pixel;

/* Passes over white space and comments; false if nothing follows them. */
bool skip_space(input *in);

/* A picture is read by these three, the second once for each row. */
raster read_raster_header(input *in, bool takes_bitmap);
void read_raster_row(const raster *r, uint32_t row, pixel *pixels);
void finish_raster(const raster *r);

#endif
