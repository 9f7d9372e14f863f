#version 330 core

in vec2 place;

uniform sampler2D overlay;
uniform sampler2DMS views;
// 0 where the views were drawn straight into the window.
uniform int samples;

out vec4 fragment;

void main()
{
    vec4 under = vec4(0.0);
    for (int i = 0; i < samples; ++i)
        under += vec4(texelFetch(views, ivec2(gl_FragCoord.xy), i).rgb, 1.0) / float(samples);
    vec4 over = texture(overlay, place);
    fragment = over + under * (1.0 - over.a);
}
