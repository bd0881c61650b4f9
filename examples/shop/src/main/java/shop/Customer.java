package shop;

public class Customer {
    private Long id;
    private String email;

    public Customer(Long id, String email) {
        this.id = id;
        email = email;
    }

    public Long id() {
        return id;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Customer customer && id.equals(customer.id);
    }
}
