<?php
/**
 * Plugin Name: Mortise forms
 * Description: [mortise_rsvp] puts a form in a post, and [mortise_edit] lets its author edit it. Copy the kit's dist folder beside this file, as "mortise".
 */

function mortise_json(string $id, $value): string
{
    return wp_get_inline_script_tag(wp_json_encode($value, JSON_HEX_TAG), ['type' => 'application/json', 'id' => $id]);
}

add_action('wp_head', fn() => wp_print_script_tag(['type' => 'module', 'src' => plugins_url('mortise/loader.js', __FILE__)]));

add_action('wp_footer', fn() => wp_print_inline_script_tag(<<<JS
    addEventListener('mt-response', ({ target, detail }) => {
      target.querySelector('output').value = detail.response.ok ? 'Saved' : '';
    });
    JS));

// One schema for the form, and for WordPress to check the post against.
const MORTISE_RSVP = [
    'email' => ['type' => 'string', 'format' => 'email', 'required' => true],
    'guests' => [
        'type' => 'array',
        'required' => true,
        'minItems' => 1,
        'items' => [
            'type' => 'object',
            'properties' => [
                'name' => ['type' => 'string', 'required' => true],
                'email' => ['type' => 'string', 'format' => 'email'],
            ],
        ],
    ],
];

add_action('rest_api_init', fn() => register_rest_route('mortise/v1', '/rsvp/(?P<post>\d+)', [
    'methods' => 'POST',
    'args' => MORTISE_RSVP,
    'permission_callback' => fn($request) => is_post_publicly_viewable($request['post']),
    'callback' => function ($request) {
        foreach ($request['guests'] as $row => $guest) {
            if (($guest['email'] ?? null) === $request['email']) {
                $data = ['status' => 400, 'param' => "guests[$row][email]"];
                return new WP_Error('own_address', 'Give each guest an address of their own.', $data);
            }
        }
        add_post_meta($request['post'], 'rsvp', ['email' => $request['email'], 'guests' => $request['guests']]);
        return new WP_REST_Response(null, 204);
    },
]));

add_shortcode('mortise_rsvp', function () {
    $action = esc_url(rest_url('mortise/v1/rsvp/' . get_the_ID()));
    $schema = mortise_json('rsvp-schema', ['type' => 'object', 'properties' => MORTISE_RSVP]);
    return <<<HTML
        $schema
        <mt-form schema="#rsvp-schema" enhance send="json">
          <form action="$action" method="post">
            <mt-fields></mt-fields>
            <p><mt-button>Reply</mt-button> <output></output></p>
          </form>
        </mt-form>
        HTML;
});

add_shortcode('mortise_edit', function () {
    // The REST API renders the post, and so this shortcode, too.
    static $is_reading = false;
    if ($is_reading || !current_user_can('edit_post', get_the_ID())) {
        return '';
    }
    $route = rest_get_route_for_post(get_the_ID());
    $request = new WP_REST_Request('GET', $route);
    $request['context'] = 'edit';
    $is_reading = true;
    $post = mortise_json('post', rest_do_request($request)->get_data());
    $is_reading = false;
    $schema = mortise_json('post-schema', get_post_type_object(get_post_type())->get_rest_controller()->get_public_item_schema());
    $headers = mortise_json('post-headers', ['X-WP-Nonce' => wp_create_nonce('wp_rest')]);
    $action = esc_url(rest_url($route));
    return <<<HTML
        $schema $post $headers
        <mt-form schema="#post-schema" initial-input="#post" enhance send="changes" send-headers="#post-headers"
          hints='{ "title.raw": { "label": "Title" } }'>
          <form action="$action" method="post">
            <mt-fields only="title.raw slug date status sticky comment_status"></mt-fields>
            <p><mt-button>Save</mt-button> <output></output></p>
          </form>
        </mt-form>
        HTML;
});
